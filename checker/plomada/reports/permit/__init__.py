"""A permit in each form: its letter and approval, the terminal, and JSON."""

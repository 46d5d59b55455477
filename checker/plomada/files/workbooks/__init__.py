"""Workbooks as a person sees them: Excel's, old and new, and LibreOffice's."""

"""The pages of permits, and what their forms do."""

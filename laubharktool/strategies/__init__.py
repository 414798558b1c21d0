"""Ways to make and improve a plan (Kruse 2018, chapter 3, and beyond)."""

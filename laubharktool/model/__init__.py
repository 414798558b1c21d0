"""Gardens, plans and what they cost (Kruse 2018, chapter 2)."""

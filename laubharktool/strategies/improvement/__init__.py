"""The improvement methods of Kruse 2018, §3.3. All judge by the true total K(s)."""

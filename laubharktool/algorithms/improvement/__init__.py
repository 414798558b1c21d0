"""The improvement methods of Kruse 2018, §3.3. All compare plans by the true total K(s)."""

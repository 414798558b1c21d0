"""Where a cluster's hub lies, and the arrows that lead to it (Kruse 2018, §3.1)."""

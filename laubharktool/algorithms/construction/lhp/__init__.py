"""The constructions of LHP, the MATLAB tool of Hochschule Bielefeld, written from their rules."""

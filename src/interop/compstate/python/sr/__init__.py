"""Stands in for the SRComp packages that scoring code imports."""

"""Run columns and decide verdicts. One vessel is a fleet of one."""

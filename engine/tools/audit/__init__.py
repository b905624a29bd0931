"""Claimed figures compared with the rule: which agree, which are mistakes, which inherit one."""

from .auditing import audit_job
from .model import Audit, AuditedFigure, Cause, Effect, Mistake, Side, Status

__all__ = ["Audit", "AuditedFigure", "Cause", "Effect", "Mistake", "Side", "Status", "audit_job"]

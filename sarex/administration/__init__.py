"""The installation as a whole: backups, exercises sent to and from other centres, and the audit trail."""

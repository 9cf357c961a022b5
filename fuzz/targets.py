"""Every target, by name."""

from fuzz import exercises, queues, scripts, texts, uploads

TARGETS = texts.TARGETS | scripts.TARGETS | uploads.TARGETS | queues.TARGETS | exercises.TARGETS

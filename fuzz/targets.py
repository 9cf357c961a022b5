"""Every target, by name."""

from fuzz import archives, exercises, pages, queues, scripts, texts, uploads

TARGETS = {
    name: target
    for module in (texts, scripts, uploads, queues, exercises, archives, pages)
    for name, target in module.TARGETS.items()
}

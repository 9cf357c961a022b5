"""Serves the OpenAPI document."""

from typing import Any

from flask import Blueprint, current_app, request

from sarex.web.permission import STAFF_ROLES, allow

blueprint = Blueprint("openapi", __name__)


@blueprint.get("/api/v1/openapi.json")
@allow(*STAFF_ROLES)
def document() -> dict[str, Any]:
    from sarex.openapi.document import describe  # Starting the server does not wait for it.

    return describe(current_app, request.script_root)

"""Puts the OpenAPI document together from the application's routes."""

import re
from collections.abc import Iterator
from http import HTTPStatus
from itertools import product

from flask import Flask
from werkzeug.routing import Rule

from sarex import __version__
from sarex.openapi.routes import ROUTES, Route, Schema
from sarex.openapi.schemas import reference, schemas
from sarex.web.permission import STAFF_ROLES, Permission, permission_of

_DESCRIPTION = """\
Plans, runs and evaluates search-and-rescue exercises.

What has `x-stability: stable` keeps working from one release to the next, and may gain fields. What is `unstable` is \
for Sarex's own pages, and may change. `x-roles` lists who may use an operation; a token has every staff role.

In a JSON body, a null counts as a value left out and an unknown key is refused. Errors are in the language of \
`Accept-Language`, Spanish or English."""
_FAILURES = {
    400: "The request could not be understood.",
    401: "There is no valid token.",
    403: "The role does not allow this.",
    404: "There is no such thing.",
    409: "The request does not fit the present state. Nothing was changed.",
    413: "The body is too large.",
    422: "The input is wrong. `problems` says where.",
    503: "The database failed. Send the request again later.",
}


def describe(app: Flask, root: str = "") -> Schema:
    """`root` is the path under which the application is served."""
    paths: dict[str, Schema] = {}
    for rule in app.url_map.iter_rules():
        permission = permission_of(rule.endpoint, app.view_functions[rule.endpoint])
        for path, method in product(_paths(rule), rule.methods or ()):
            if permission and (route := ROUTES.get(f"{method} {path}")):
                paths.setdefault(path, {})[method.lower()] = _operation(route, path, method, permission)
    session = "A signed-in browser, or a seat. A change also needs the page's token in `X-CSRFToken`."
    return {
        "openapi": "3.1.0",
        "info": {"title": "Sarex", "version": __version__, "description": _DESCRIPTION},
        "servers": [{"url": root or "/"}],
        "paths": dict(sorted(paths.items())),
        "components": {
            "schemas": schemas(),
            "securitySchemes": {
                "token": {"type": "http", "scheme": "bearer", "description": "From `sarex token create NAME`."},
                "session": {
                    "type": "apiKey",
                    "in": "cookie",
                    "name": app.config["SESSION_COOKIE_NAME"],
                    "description": session,
                },
            },
        },
    }


def _paths(rule: Rule) -> Iterator[str]:
    """A choice such as a file's ending makes a path for each, since each has its own kind of answer."""
    parts = re.split(r"<any\(([^)]*)\):\w+>", rule.rule)
    for chosen in product(*(part.split(", ") if place % 2 else [part] for place, part in enumerate(parts))):
        yield re.sub(r"<int:(\w+)>", r"{\1}", "".join(chosen))


def _operation(route: Route, path: str, method: str, permission: Permission) -> Schema:
    stability = "stable" if route.stable else "unstable"
    numbers = [
        {"name": name, "in": "path", "required": True, "schema": {"type": "integer", "minimum": 1}}
        for name in re.findall(r"{(\w+)}", path)
    ]
    statuses = {503}
    statuses |= {401, 403} if permission != "public" else set()
    statuses |= {404} if numbers else set()
    statuses |= {422} if route.parameters else set()
    statuses |= {400, 409, 413, 422} if method == "POST" else set()
    failures = {status: _FAILURES[status] for status in statuses} | dict(route.failures)
    error = {"application/json": {"schema": reference("Error")}}
    operation = {
        "operationId": route.name,
        "summary": route.summary,
        "description": " ".join(filter(None, ["" if route.stable else "Unstable: it may change.", route.note])),
        "tags": [stability],
        "x-stability": stability,
        "x-roles": None if permission == "public" else sorted(permission),
        "parameters": [*numbers, *route.parameters],
        "requestBody": _body(route),
        "responses": {str(route.status): _answer(route)}
        | {str(status): {"description": text, "content": error} for status, text in sorted(failures.items())},
    }
    return {key: value for key, value in operation.items() if value} | {"security": _security(permission)}


def _security(permission: Permission) -> list[Schema]:
    if permission == "public":
        return []
    return [{"session": []}] if permission.isdisjoint(STAFF_ROLES) else [{"token": []}, {"session": []}]


def _body(route: Route) -> Schema | None:
    if route.form:
        return {"required": True, "content": {"multipart/form-data": {"schema": route.form}}}
    if route.body:
        name = route.body.__name__
        return {"required": "required" in schemas()[name], "content": {"application/json": {"schema": reference(name)}}}
    return None


def _answer(route: Route) -> Schema:
    answer: Schema = {"description": HTTPStatus(route.status).phrase}
    if route.status != HTTPStatus.NO_CONTENT:
        answer["content"] = {route.media_type: {"schema": reference(route.answer)} if route.answer else {}}
    return answer

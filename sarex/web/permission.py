"""Each view says who may use it. `accounts.access` enforces that, and refuses a view that does not say."""

from collections.abc import Callable
from typing import Literal, TypeVar, get_args

Role = Literal["administrator", "planner", "controller", "evaluator", "supervisor", "player", "safety", "trainee"]
EVERYONE: tuple[Role, ...] = tuple(role for role in get_args(Role) if role != "trainee")
"""Those who take part in the centre's exercises. A trainee's account reaches none of them."""
STAFF_ROLES: tuple[Role, ...] = tuple(role for role in EVERYONE if role not in ("player", "safety"))
ACCOUNT_ROLES: tuple[Role, ...] = (*STAFF_ROLES, "trainee")
"""The other two exist only as seats."""
Permission = frozenset[Role] | Literal["public"]

View = TypeVar("View", bound=Callable[..., object])


def allow(*roles: Role) -> Callable[[View], View]:
    """A seat's role counts only on routes whose `run_id` is the seat's own run."""
    return lambda view: _marked(view, frozenset(roles))


def public(view: View) -> View:
    return _marked(view, "public")


def takes_up_to(size: int) -> Callable[[View], View]:
    """Raises the limit on a request's body, for those whom the view allows."""

    def mark(view: View) -> View:
        view.largest_body = size  # type: ignore[attr-defined]
        return view

    return mark


def permission_of(endpoint: str, view: object) -> Permission | None:
    return "public" if endpoint.rpartition(".")[2] == "static" else getattr(view, "permission", None)


def _marked(view: View, permission: Permission) -> View:
    view.permission = permission  # type: ignore[attr-defined]
    return view

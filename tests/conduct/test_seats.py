import re

from tests.site import SCRIPT

SECRETS = (
    "Still nothing",
    "Are you there",
    "sub-centre alone",
    "Opens the case log",
    "report_due",
    "RSC's own",
    "Drill",
)


def everything_offered_to(site, client, run_id):
    """Every page and feed of the run that answers this visitor."""
    paths = [rule.rule for rule in site.app.url_map.iter_rules() if rule.arguments == {"run_id"}]
    answers = [client.get(path.replace("<int:run_id>", str(run_id))) for path in paths]
    return "\n".join(answer.text for answer in answers if answer.status_code == 200 and "pdf" not in answer.mimetype)


def test_a_player_gets_no_future_inject_expectation_fact_or_other_stations_traffic(site):
    run_id = site.run()
    site.wait(180)
    site.act(run_id, "notify", "ACC", station="RSC", text="RSC's own call")
    site.api.post(
        f"/runs/{run_id}/control/edit?inject=4", data={"sender": "ACC", "to": "RCC", "text": "Are you there??"}
    )
    seen = everything_offered_to(site, site.seated(run_id, "player", "RCC"), run_id)
    assert "No report from the aircraft." in seen
    assert [secret for secret in SECRETS if secret in seen] == []
    staff = everything_offered_to(site, site.api, run_id)
    assert [secret for secret in SECRETS if secret not in staff] == ["report_due"]


def test_a_players_page_does_not_change_when_a_phase_falls_due(site):
    run_id = site.run()
    player = site.seated(run_id, "player", "RCC")
    pages = []
    for _ in range(2):
        pages.append(re.sub(r"data-live='.*'|csrf.*", "", player.get(f"/runs/{run_id}/play").text))
        site.wait(180)
    assert [phase["phase"] for phase in site.report(run_id)["phases"]] == ["INCERFA"]
    assert pages[0] == pages[1]


def test_a_player_cannot_tell_a_decoy(site):
    decoy = SCRIPT["injects"][0] | {"id": "decoy-1", "decoy": True, "notes": "A decoy."}
    run_id = site.run(SCRIPT | {"injects": [decoy]})
    assert "decoy" not in str(site.events(run_id, client=site.seated(run_id, "player", "RCC")))


def test_a_player_acts_only_for_their_own_station(site):
    run_id = site.run()
    player = site.seated(run_id, "player", "RCC")
    assert [site.act(run_id, "note", station=s, client=player).status_code for s in ("RSC", "RCC")] == [403, 200]


def test_a_message_to_another_played_station_arrives_with_the_prefix(site):
    run_id = site.run()
    site.act(run_id, "message", "RSC", text="EXERCISE: take over")
    assert [e["text"] for e in site.events(run_id, "action", site.seated(run_id, "player", "RSC"))] == [
        "EXERCISE take over"
    ]


def test_one_browser_can_hold_several_seats_beside_an_account(site):
    run_id, client = site.run(), site.signed_in("administrator")
    screens = [client.get(site.seat_link(run_id, "player", station)).location for station in ("RCC", "RSC")]
    site.wait(30)
    feeds = [client.get(f"/api/v1/runs/{run_id}/events?{screen.partition('?')[2]}").text for screen in screens]
    assert [("No report" in feed, "sub-centre alone" in feed) for feed in feeds] == [(True, False), (False, True)]


def test_a_withdrawn_or_replaced_link_stops_working_at_once(site):
    run_id = site.run()
    for command in ("renew", "revoke"):
        link, player = site.seat_link(run_id, "player", "RCC"), site.seated(run_id, "player", "RCC")
        site.api.post(f"/runs/{run_id}/seats/{link.split('/')[2].split('-')[0]}/{command}")
        assert player.get(f"/api/v1/runs/{run_id}/events").status_code == 401
        assert site.stranger().get(link).status_code == 404


def test_one_seats_link_does_not_open_another(site):
    link = site.seat_link(site.run(), "player", "RCC")
    assert site.stranger().get(link.replace("/seat/1-", "/seat/2-")).status_code == 404


def test_links_use_the_networks_address_when_the_controller_is_on_localhost(site):
    run_id = site.run()
    assert "only on this computer" in site.api.get(f"/runs/{run_id}/seats").text
    site.app.config["NETWORK_URL"] = "http://laptop.example:8000"
    page = site.api.get(f"/runs/{run_id}/seats").text
    assert f"http://laptop.example:8000{site.seat_link(run_id, 'evaluator')}" in page
    assert "only on this computer" not in page


def test_each_controllers_buttons_name_their_own_seat(site):
    run_id = site.run()
    clients = [site.seated(run_id, "controller"), site.signed_in("controller")]
    boards = [client.get(f"/runs/{run_id}/control/board").text for client in clients * 2]
    assert all("control/send?inject=3" in board for board in boards)
    assert ["control/send?inject=3&amp;seat=" in board for board in boards] == [True, False] * 2

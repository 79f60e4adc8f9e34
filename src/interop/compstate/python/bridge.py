"""Runs a compstate's scorer and ranker. Usage: bridge.py COMPSTATE SECONDS < request.json

It answers with a line of JSON for loading the code, one for each sheet and one for each game, and then `end`.
"""

import base64
import datetime
import importlib.util
import json
import os
import signal
import sys
import traceback
import typing
from collections.abc import Mapping
from typing import Any, Callable, Dict, List, Optional

HERE = os.path.dirname(os.path.abspath(__file__))
sys.path.insert(0, HERE)

from league_ranker import calc_positions  # noqa: E402

ROOT = sys.argv[1]
SCORING = os.path.join(ROOT, "scoring")
MAX_POINTS = 1e12
Json = Dict[str, Any]


class Fault(Exception):
    """The scoring code broke its contract."""


def timestamp(text: str) -> datetime.date:
    return (datetime.datetime if "T" in text else datetime.date).fromisoformat(text)


SCALARS: Dict[str, Callable[[str], Any]] = {
    "null": lambda _: None,
    "bool": lambda text: text == "true",
    "str": str,
    "merge": str,
    "int": int,
    "float": float,
    "binary": base64.b64decode,
    "timestamp": timestamp,
}


def decode(node: List[Any], shared: List[Any]) -> Any:
    """Builds the value that PyYAML would have. `shared` holds the lists and maps so far, for aliases."""
    kind, content = node
    if kind in SCALARS:
        return SCALARS[kind](content)
    if kind == "alias":
        return shared[content]
    value = {"seq": list, "map": dict, "set": set}[kind]()
    shared.append(value)
    if kind == "seq":
        value.extend(decode(item, shared) for item in content)
    else:
        value.update({decode(key, shared): decode(item, shared) for key, item in content})
    return value


def load(module_name: str, class_name: str) -> Any:
    spec = importlib.util.spec_from_file_location(module_name, os.path.join(SCORING, module_name + ".py"))
    module = sys.modules[module_name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    if not hasattr(module, class_name):
        raise Fault(f"scoring/{module_name}.py: must define the class {class_name}")
    return getattr(module, class_name)


def points_from(answer: Any, method: str) -> Dict[str, float]:
    if not isinstance(answer, Mapping):
        raise Fault(f"{method} must return a dict of points by team, but returned {answer!r}")
    for team, points in answer.items():
        if not hasattr(points, "__float__") or not abs(float(points)) <= MAX_POINTS:
            raise Fault(f"{method} gave {team} {points!r}, which is not a number of points")
    return {str(team): float(points) for team, points in answer.items()}


def describe(error: BaseException) -> str:
    """One line that names the innermost place in the compstate's own code."""
    if isinstance(error, Fault):
        return str(error)
    places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, SyntaxError):
        places.append((error.filename or "", error.lineno))
    own = [f"{os.path.relpath(path, ROOT)}:{line}: " for path, line in places if path.startswith(ROOT + os.sep)]
    remedy = ". Install it for this python3, or put it in scoring/" if isinstance(error, ModuleNotFoundError) else ""
    return f"{own[-1] if own else ''}{type(error).__name__}: {error}{remedy}"


class Rules:
    def __init__(self, request: Json) -> None:
        self.request = request
        self.scorer: Any = None
        self.ranker: Any = None

    def load(self) -> Json:
        self.scorer = load("score", "Scorer")
        self.ranker = load("ranker", "Ranker") if self.request["has_ranker"] else None
        return {}

    def rank(self, scores: Dict[str, float], out: List[str], game: List[Any]) -> Dict[str, float]:
        positions = calc_positions(scores, out)
        points = self.ranker().calc_ranked_points(
            positions, disqualifications=out, num_zones=self.request["corners"], match_id=tuple(game)
        )
        return {**dict.fromkeys(scores, 0), **points_from(points, "scoring/ranker.py: calc_ranked_points")}

    def score(self, sheet: Json) -> Json:
        shared: List[Any] = []
        teams = {team: decode(data, shared) for team, data in sheet["teams"]}
        arena_zones, other = decode(sheet["arena_zones"], shared), decode(sheet["other"], shared)
        scorer = self.scorer(teams, arena_zones)
        answer = scorer.calculate_scores()
        if hasattr(scorer, "validate"):
            scorer.validate(other)
        scores = points_from(answer, "scoring/score.py: calculate_scores")

        # Read only now, since a scorer may disqualify a team by changing its argument.
        flags = {team: data for team, data in teams.items() if isinstance(data, Mapping)}
        disqualified = {team for team, data in flags.items() if data.get("disqualified")}
        absent = {team for team, data in flags.items() if not data.get("present", True)}
        out = [team for team in teams if team in disqualified | absent]
        points = self.rank(scores, out, sheet["game"]) if self.ranker else {}
        lines = [
            dict(team=team, score=score, disqualified=team in disqualified, absent=team in absent)
            for team, score in scores.items()
        ]
        return {"lines": [{**line, "league_points": points.get(line["team"])} for line in lines]}

    def payout(self, finish: List[Json], game: List[Any], first_team: int) -> List[float]:
        everyone = self.request["teams"]
        places = {everyone[(first_team + index) % len(everyone)]: place for index, place in enumerate(finish)}
        scores = {team: -place["position"] for team, place in places.items()}
        points = self.rank(scores, [team for team, place in places.items() if place["out"]], game)
        return [points[team] for team in places]

    def price(self, game: List[Any]) -> Json:
        """Tries each finish twice with different teams, to learn whether the finish alone decides the points."""
        payouts: List[Optional[List[float]]] = []
        reply: Json = {"payouts": payouts}
        turn = game[1]
        for finish in self.request["finishes"]:
            try:
                points = self.payout(finish, game, turn)
                if points != self.payout(finish, game, turn + 1):
                    raise Fault("its points depend on which teams play")
                payouts.append(points)
            except (Exception, SystemExit) as error:
                reply.setdefault("error", f"in match {game[1]}, {describe(error)}")
                payouts.append(None)
            turn += len(finish)
        return reply


def main() -> None:
    request = json.load(sys.stdin)
    # Whatever the scoring code prints goes to standard error, away from the replies.
    replies = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    if hasattr(signal, "alarm"):
        # Ends an endless loop even if the process that keeps the time limit has been killed.
        signal.alarm(int(float(sys.argv[2])) + 5)
    os.chdir(ROOT)
    sys.path.insert(0, SCORING)
    sys.argv = sys.argv[:1]
    # It comes with SRComp, so scoring code may count on it.
    if importlib.util.find_spec("typing_extensions") is None:
        sys.modules["typing_extensions"] = typing

    def answer(step: Callable[..., Json], *arguments: Any) -> bool:
        try:
            reply = step(*arguments)
        except BaseException as error:
            reply = {"error": describe(error)[:1000]}
        print(json.dumps(reply), file=replies, flush=True)
        return "error" not in reply

    rules = Rules(request)
    if answer(rules.load):
        for sheet in request["sheets"]:
            answer(rules.score, sheet)
        for game in request["games"]:
            answer(rules.price, game)
    print("end", file=replies, flush=True)


main()

"""Stands in for the league-ranker package: positions and league points in one match."""

from typing import Collection, Dict, Mapping, NewType, Set, TypeVar

LeaguePoints = NewType("LeaguePoints", int)
RankedPosition = NewType("RankedPosition", int)
TZone = TypeVar("TZone")


def calc_positions(scores: Mapping[str, float], dsq_list: Collection[str] = ()) -> Dict[int, Set[str]]:
    """Teams by position, best first. Those who are out share the position after the rest."""
    counted = [score for team, score in scores.items() if team not in dsq_list]
    positions: Dict[int, Set[str]] = {}
    for team, score in scores.items():
        ahead = len(counted) if team in dsq_list else sum(other > score for other in counted)
        positions.setdefault(ahead + 1, set()).add(team)
    return dict(sorted(positions.items()))


def calc_ranked_points(
    positions: Mapping[int, Collection[str]], dsq_list: Collection[str] = (), num_zones: int = 4
) -> Dict[str, int]:
    """Two points a place, with tied teams sharing the mean of their places."""
    return {
        team: 0 if team in dsq_list else 2 * (num_zones - position + 1) - (len(teams) - 1)
        for position, teams in positions.items()
        for team in teams
    }

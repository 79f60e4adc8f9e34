"""The base class of a compstate's Ranker."""

from typing import Collection, Dict, Mapping, Optional, Tuple

import league_ranker


class LeagueRanker:
    def calc_ranked_points(
        self,
        positions: Mapping[int, Collection[str]],
        *,
        disqualifications: Collection[str] = (),
        num_zones: int = 4,
        match_id: Optional[Tuple[str, int]] = None,
    ) -> Dict[str, int]:
        return league_ranker.calc_ranked_points(positions, disqualifications, num_zones)

"""The parts of sr.comp that a scorer or a ranker may import."""

"""The classes that the network chooses among. Java relies on the order of each list."""

NOTHING, WORD, PHRASE, BUNSETSU = range(4)
"""The largest unit that opens at a character."""

ARC_LABELS = ("D", "P", "I", "A")

LINK_CASES = (
    *("", "ガ", "ヲ", "ニ", "ガ２", "外の関係"),
    *("デ", "ト", "時間", "カラ", "ヨリ", "ヘ", "マデ"),
)
"""The case that a dependency carries. The first is none."""

SLOT_CASES = ("ガ", "ヲ", "ニ")

SPECIAL_FILLERS = ("", "著者", "読者", "不特定:人", "不特定:物")
"""What fills a slot when no phrase does. The first is nothing."""

ENTITY_TYPES = (
    *("ORGANIZATION", "PERSON", "LOCATION", "ARTIFACT"),
    *("DATE", "TIME", "MONEY", "PERCENT"),
)

ENTITY_TAGS = 1 + 2 * len(ENTITY_TYPES)
"""Outside every entity, then for each type its first character and its other characters."""

IGNORED = -100
"""A target that counts for nothing, as PyTorch's losses write it."""

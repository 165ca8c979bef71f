"""The README's picture: the comparator against the idiom, and whole bases against Singular."""

from statistics import geometric_mean

from .results import ORDERS

PANEL, LABEL, LONGEST_BAR, TOP, ROW = 400, 96, 250, 52, 22


def draw(results):
    by_order = lambda order: geometric_mean(results.select("sort_unstable_by", "generated", f"^{order} ").values())
    panels = [
        ("The comparator in sort_unstable_by", "speed-up over the idiom, mean of all shapes", {order: by_order(order) for order in ORDERS}),
        ("Whole Gröbner bases modulo 32003", "speed-up over Singular's std", results.select("basis", "run-time keys")),
    ]
    scale = LONGEST_BAR / max(ratio for *_, ratios in panels for ratio in ratios.values())
    height = TOP + ROW * max(len(ratios) for *_, ratios in panels) + 18
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{PANEL * len(panels)}" height="{height}" font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="white"/>',
    ]
    for column, (title, baseline, ratios) in enumerate(panels):
        left, bottom = PANEL * column + LABEL, TOP + ROW * len(ratios)
        parts.append(f'<text x="{left}" y="20" font-size="14" font-weight="bold">{title}</text>')
        parts.append(f'<text x="{left}" y="38">{baseline}</text>')
        for row, (label, ratio) in enumerate(ratios.items()):
            top, colour = TOP + ROW * row, "#60a5fa" if ratio >= 1 else "#f87171"
            parts.append(f'<text x="{left - 8}" y="{top + 12}" text-anchor="end">{label}</text>')
            parts.append(f'<rect x="{left}" y="{top}" width="{ratio * scale:.1f}" height="16" fill="{colour}"/>')
            parts.append(f'<text x="{left + max(ratio, 1) * scale + 4:.1f}" y="{top + 12}">{ratio:.1f}×</text>')
        parts.append(f'<path d="M{left + scale:.1f} {TOP - 3}V{bottom}" stroke="#111827"/>')
        parts.append(f'<text x="{left + scale:.1f}" y="{bottom + 12}" text-anchor="middle">1×</text>')
    return "\n".join([*parts, "</svg>", ""])

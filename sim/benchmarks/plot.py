"""Area against throughput, as an SVG picture with two logarithmic axes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

WIDTH, HEIGHT, LEFT, BOTTOM = 720, 440, 70, 50
AREA_TICKS = (200, 500, 1000, 2000, 5000, 10000)
RATE_TICKS = (10, 30, 100, 300, 1000, 3000)


@dataclass(frozen=True)
class Point:
    label: str
    luts: int
    million_texels: float
    is_ours: bool


def share(value: float, ticks: Sequence[int]) -> float:
    return math.log(value / ticks[0]) / math.log(ticks[-1] / ticks[0])


def x_of(luts: float) -> float:
    return round(LEFT + share(luts, AREA_TICKS) * (WIDTH - LEFT - 30), 1)


def y_of(rate: float) -> float:
    return round(HEIGHT - BOTTOM - share(rate, RATE_TICKS) * (HEIGHT - BOTTOM - 20), 1)


def text(x: float, y: float, words: object, anchor: str = "middle") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{words}</text>'


def draw(points: Sequence[Point]) -> str:
    low, high = y_of(RATE_TICKS[0]), y_of(RATE_TICKS[-1])
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" '
        'font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="white"/>',
        text(WIDTH / 2, HEIGHT - 10, "LUT4 on the iCE40 HX8K"),
        f'<g transform="rotate(-90)">{text(-HEIGHT / 2, 18, "million texels a second")}</g>',
    ]
    for tick in AREA_TICKS:
        lines.append(f'<path d="M{x_of(tick)} {low}V{high}" stroke="#ddd"/>')
        lines.append(text(x_of(tick), low + 18, f"{tick:,}"))
    for tick in RATE_TICKS:
        lines.append(f'<path d="M{LEFT} {y_of(tick)}H{x_of(AREA_TICKS[-1])}" stroke="#ddd"/>')
        lines.append(text(LEFT - 8, y_of(tick) + 4, f"{tick:,}", "end"))
    for point in points:
        x, y = x_of(point.luts), y_of(point.million_texels)
        colour = "#0b62c4" if point.is_ours else "#888"
        lines.append(f'<circle cx="{x}" cy="{y}" r="5" fill="{colour}"/>')
        lines.append(text(x + 9, y + 4, point.label, "start"))
    return "\n".join([*lines, "</svg>", ""])

"""The sampler's rate and memory traffic, from its cycle-accurate model."""

import json
import os
from concurrent.futures import ThreadPoolExecutor
from statistics import mean
from typing import Any

from tables import run, table

Scenes = list[dict[str, Any]]
MIP_FILTERS = ("point", "linear")


def measure(setups: list[tuple[int, int]]) -> list[tuple[Scenes, Scenes]]:
    """Bilinear and trilinear, for each latency and cache size."""

    def scenes_of(job: tuple[int, int, str]) -> Scenes:
        return [
            json.loads(line) for line in run("texdec_sampler_rates", *map(str, job)).splitlines()
        ]

    jobs = [(*setup, mip) for setup in setups for mip in MIP_FILTERS]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        results = list(pool.map(scenes_of, jobs))
    return list(zip(results[::2], results[1::2], strict=True))


def summary(scenes: Scenes) -> list[str]:
    worst = min(scene["rate"] for scene in scenes)
    return [f"{worst:.3f}", f"{mean(scene['bytes'] for scene in scenes):.2f}"]


def scenes() -> str:
    [(bilinear, trilinear)] = measure([(100, 2048)])
    rows = [
        [first["scene"], *summary([first]), *summary([second])]
        for first, second in zip(bilinear, trilinear, strict=True)
    ]
    rows.append(["**worst rate, mean bytes**", *summary(bilinear), *summary(trilinear)])
    return table(["Scene", "Bilinear rate", "Bytes", "Trilinear rate", "Bytes"], rows)


def sizes() -> str:
    setups = [(10, 2048), (200, 2048), (400, 2048), (100, 512), (100, 8192)]
    rows = [
        [*setup, *summary(bilinear), *summary(trilinear)]
        for setup, (bilinear, trilinear) in zip(setups, measure(setups), strict=True)
    ]
    heads = "Latency|Cache blocks|Bilinear, worst rate|Mean bytes|Trilinear, worst rate|Mean bytes"
    return table(heads.split("|"), rows)

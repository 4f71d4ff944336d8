#!/usr/bin/env python3
"""Times one call of Singular by its own CPU timer. Usage: singular.py genus|paraPlaneCurve < equation"""

import os
import sys

SCRIPT = r"""
LIB "paraplanecurves.lib"; LIB "normal.lib"; system("--ticks-per-sec", 1000); printlevel = -1;
ring plane = 0, (x, y, z), dp; poly f = homog({equation}, z);
int start = timer; def answer = {call}; string seconds = string(timer - start) + "e-3";
{after}
print("{{\"seconds\":" + seconds + ",\"{key}\":\"" + string({value}) + "\"}}"); quit;
"""
TASKS = {
    "genus": {"call": "genus(ideal(f))", "after": "", "key": "genus", "value": "answer"},
    "paraPlaneCurve": {
        "call": "paraPlaneCurve(f)",
        "after": "setring answer;",
        "key": "coords",
        "value": "PARA",
    },
}

if __name__ == "__main__":
    script = SCRIPT.format(equation=sys.stdin.read(), **TASKS[sys.argv[1]])
    os.execvp("Singular", ["Singular", "-q", "--no-rc", "--no-warn", "--random=1", "--cpus=1", "-c", script])

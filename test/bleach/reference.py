"""Reads {"texts": [...], "options": {...}} as JSON, and writes what Bleach's clean makes of each text."""

import json
import sys

import bleach

job = json.load(sys.stdin)
cleaner = bleach.Cleaner(**job["options"])
json.dump([cleaner.clean(text) for text in job["texts"]], sys.stdout)

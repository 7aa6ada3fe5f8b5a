#!/usr/bin/env node
// The entry of both pre-commit hooks.
import process from "node:process";
import { launch } from "./launch.mjs";

launch(process.argv.slice(2));

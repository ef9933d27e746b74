#!/usr/bin/env node
import * as NodeChildProcessSpawner from "@effect/platform-node-shared/NodeChildProcessSpawner"
import * as NodeFileSystem from "@effect/platform-node-shared/NodeFileSystem"
import * as NodePath from "@effect/platform-node-shared/NodePath"
import * as NodeRuntime from "@effect/platform-node-shared/NodeRuntime"
import * as NodeStdio from "@effect/platform-node-shared/NodeStdio"
import * as NodeTerminal from "@effect/platform-node-shared/NodeTerminal"
import { CliConfig, CliOutput, GlobalFlag } from "effect/cli"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { Console as NodeConsole } from "node:console"
import { createRequire } from "node:module"
import { run } from "./commands.ts"

const { version } = createRequire(import.meta.url)("../package.json") as { version: string }

/** Help that follows a mistake goes to stderr, as whatever reads stdout expects a result there. */
const presenter: CliOutput.Presenter = {
  present: (event) =>
    event._tag === "InvalidInvocation"
      ? Effect.provideService(
          CliOutput.defaultPresenter.present(event),
          Console.Console,
          new NodeConsole(process.stderr)
        )
      : CliOutput.defaultPresenter.present(event)
}

// The full Node platform package loads an HTTP client that needs Node 22, so only these parts are used.
const platform = NodeChildProcessSpawner.layer.pipe(
  Layer.provideMerge(Layer.mergeAll(NodeFileSystem.layer, NodePath.layer, NodeStdio.layer, NodeTerminal.layer)),
  Layer.merge(CliConfig.layer({ builtIns: [GlobalFlag.Help, GlobalFlag.Version, GlobalFlag.Completions] })),
  Layer.merge(CliOutput.layerPresenter(presenter))
)

// The command has printed its error by now. 2 is for wrong usage, and 1 for a policy or a file that is at fault.
run(version).pipe(
  Effect.catch((error) =>
    Effect.sync(() => (process.exitCode = error._tag !== "ShowHelp" ? 1 : error.errors.length > 0 ? 2 : 0))
  ),
  Effect.provide(platform),
  NodeRuntime.runMain
)

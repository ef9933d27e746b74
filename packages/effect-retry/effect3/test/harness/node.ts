import * as Node from "@effect/platform-node"

export * from "@effect/platform-node"

export const NodeHttpClient = {
  ...Node.NodeHttpClient,
  layerNodeHttp: Node.NodeHttpClient.layer,
  layerUndiciNoDispatcher: Node.NodeHttpClient.layerUndiciWithoutDispatcher
}

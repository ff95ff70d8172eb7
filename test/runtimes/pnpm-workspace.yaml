# A project of its own, so that the main workspace never installs these. Everything else comes from test/.
packages: []
autoInstallPeers: false
peerDependencyRules:
  ignoreMissing: [kysely]

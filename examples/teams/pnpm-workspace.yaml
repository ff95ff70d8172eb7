# A project of its own, so that the main workspace never installs these.
packages: []
autoInstallPeers: false

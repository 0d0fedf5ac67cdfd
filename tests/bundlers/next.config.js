// Cofactor needs no setting. This one keeps a build from asking the network for advisories.
export default { experimental: { agentUpgrade: false } };

// The version that a newly added node gets, read from the built node's description.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { OptimalAssignment } = require('../dist/nodes/OptimalAssignment/OptimalAssignment.node.js');

export const NEWEST_VERSION = Math.max(...new OptimalAssignment().description.version);

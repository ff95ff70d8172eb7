// The setup file for LICTOR_TEST_WRITES=locked.
import { beforeEach } from "vitest";
import { lockEveryWrite } from "./write-paths.js";

beforeEach(lockEveryWrite);

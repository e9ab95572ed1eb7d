#!/usr/bin/env node
import { bundleApi } from './index.js';

void bundleApi();

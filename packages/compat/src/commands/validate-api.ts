#!/usr/bin/env node
import { validateApi } from './index.js';

void validateApi();

#!/usr/bin/env node
import { madlibLocale } from '../madlib-locale';
import { ignoreClosedPipe } from '../program';

ignoreClosedPipe();
void madlibLocale(process.argv.slice(2));

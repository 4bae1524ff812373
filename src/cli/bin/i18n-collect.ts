#!/usr/bin/env node
import { i18nCollectCommand } from '../i18n-collect';
import { ignoreClosedPipe } from '../program';

ignoreClosedPipe();
void i18nCollectCommand(process.argv.slice(2));

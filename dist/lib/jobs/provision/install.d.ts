import { type Destination } from '../../system/paths.js';
import type { Installed, ProvisionContext } from './frontend.js';
export declare function install(context: ProvisionContext, destination: Destination): Promise<Installed>;

import { type Fault } from '../netrc/lexer.js';
import type { Entry, Parsed } from '../netrc/parser.js';
import { type ExpectedCredential } from './delivery.js';
import type { JudgedFile } from './locate.js';
import type { Obstacle } from './report.js';
import type { Mention, ToolVersion } from './types.js';
export declare class Explainer {
    private readonly file;
    private readonly mention;
    private readonly lineAt;
    private readonly usersLineAt;
    constructor(file: JudgedFile, mention: Mention);
    miss(version: ToolVersion, parsed: Parsed, target: ExpectedCredential, found?: Entry): Obstacle;
    givesUp(version: ToolVersion, { at, cause }: Fault): Obstacle;
    private orPath;
    private on;
    /** Lines are named as in the user's own file, since that is the one they can look at. */
    private cite;
}
export declare function oneLoginOnly({ dialect }: ToolVersion, { login, password }: ExpectedCredential): Obstacle;
export declare function ipv6Obstacle({ ipv6 }: ToolVersion): Obstacle | undefined;

import { type Fault } from '../netrc/lexer.js';
import type { Entry, Parsed } from '../netrc/parser.js';
import { type Target } from './delivery.js';
import type { JudgedFile } from './place.js';
import type { Obstacle } from './report.js';
import type { Mention, Reader } from './tool.js';
export declare class Explainer {
    private readonly file;
    private readonly mention;
    private readonly lineAt;
    private readonly usersLineAt;
    constructor(file: JudgedFile, mention: Mention);
    miss(reader: Reader, parsed: Parsed, target: Target, found?: Entry): Obstacle;
    givesUp(reader: Reader, { at, cause }: Fault): Obstacle;
    private orPath;
    private on;
    /** Lines are named as in the user's own file, since that is the one they can look at. */
    private cite;
}
export declare function oneLoginOnly({ dialect }: Reader, { login, password }: Target): Obstacle;
export declare function ipv6Obstacle({ ipv6 }: Reader): Obstacle | undefined;

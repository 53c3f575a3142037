"use strict";
exports.id = 671;
exports.ids = [671];
exports.modules = {

/***/ 671:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  answerFor: () => (/* binding */ answerFor)
});

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(67);
// EXTERNAL MODULE: external "node:https"
var external_node_https_ = __webpack_require__(708);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(30);
// EXTERNAL MODULE: external "node:tls"
var external_node_tls_ = __webpack_require__(692);
;// CONCATENATED MODULE: ./build/registry/http.js
/* One GET, read up to its headers, through the proxy and with the authorities that the environment asks for. */




/** Its message is our own, and holds nothing that a server or a proxy setting said. */
class Unreachable extends Error {
}
async function get(url, authorization, env, signal) {
    const client = url.protocol === 'https:' ? external_node_https_ : external_node_http_;
    const options = { ...proxyOptions(url, env), ca: authorities(), rejectUnauthorized: true };
    const headers = { 'user-agent': 'setup-netrc', accept: '*/*', ...(authorization && { authorization }) };
    let agent;
    try {
        return await new Promise((resolve, reject) => {
            signal.throwIfAborted();
            // A request that is still waiting for its tunnel does not heed the signal.
            signal.addEventListener('abort', reject);
            agent = new client.Agent({ ...options, timeout: TIMEOUT_MS });
            const request = client.get(url, { agent, headers, signal, maxHeaderSize: 65_536 }, (response) => {
                const { location, 'x-github-sso': signOn } = response.headers;
                resolve({ status: response.statusCode ?? 0, location, needsSignOn: signOn !== undefined });
                request.destroy();
            });
            request.on('error', reject);
        });
    }
    catch (error) {
        throw new Unreachable(signal.aborted ? `there was no answer within ${TIMEOUT_MS / 1000} s` : describe(error));
    }
    finally {
        agent?.destroy();
    }
}
const TIMEOUT_MS = 10_000;
function describe(error) {
    const code = /^[A-Z\d_]{1,60}$/.exec(error.code ?? '')?.[0] ?? 'no code';
    if (code.includes('PROXY'))
        return `the proxy did not let the request through (${code})`;
    if (code === 'ENOTFOUND' || code === 'EAI_AGAIN')
        return `DNS did not find the host (${code})`;
    if (!/CERT|TLS|SSL|SIGNATURE|EPROTO/.test(code))
        return `the connection failed (${code})`;
    return `TLS failed (${code}). If a private authority signed the certificate, name its file in NODE_EXTRA_CA_CERTS`;
}
let trusted;
/** Node's own, NODE_EXTRA_CA_CERTS and the system's. Before Node 22.15 the last are out of reach. */
function authorities() {
    const { getCACertificates } = external_node_tls_;
    return (trusted ??= getCACertificates && [...getCACertificates('default'), ...getCACertificates('system')]);
}
function setting(env, name) {
    return [env[name], env[name.toUpperCase()]].find(Boolean);
}
function proxyOptions(url, env) {
    const proxy = setting(env, url.protocol === 'https:' ? 'https_proxy' : 'http_proxy') ?? setting(env, 'all_proxy');
    if (!proxy || isExempt(url, setting(env, 'no_proxy') ?? ''))
        return {};
    const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
    if (major < 22 || major === 23 || (major === 22 && minor < 21) || (major === 24 && minor < 5)) {
        throw new Unreachable(`a proxy is set, and Node ${process.versions.node} cannot use one, so the URL was skipped. Node 24.5 can`);
    }
    const address = proxy.includes('://') ? proxy : `http://${proxy}`;
    // Node would ignore such a proxy, and go round it.
    if (!/^https?:\/\/\S+$/.test(address) || !URL.canParse(address)) {
        throw new Unreachable('the proxy that is set is no HTTP or HTTPS proxy, so the URL was skipped');
    }
    return { proxyEnv: { http_proxy: address, https_proxy: address } };
}
/** As curl reads NO_PROXY: a name covers its subdomains, and an address may have a prefix length. */
function isExempt({ hostname, port, protocol }, exemptions) {
    const host = hostname.replace(/^\[|\]$/g, '');
    const family = (0,external_node_net_.isIP)(host) === 6 ? 'ipv6' : 'ipv4';
    const ownPort = `:${port || (protocol === 'https:' ? '443' : '80')}`;
    return exemptions
        .toLowerCase()
        .split(/[\s,]+/)
        .some((item) => {
        const [address = '', bits] = (item.endsWith(ownPort) ? item.slice(0, -ownPort.length) : item).split('/');
        const name = address.replace(/^\*?\.|[[\]]/g, '');
        if (!bits)
            return name === '*' || name === host || (!!name && !(0,external_node_net_.isIP)(host) && host.endsWith(`.${name}`));
        if (!(0,external_node_net_.isIP)(host) || (0,external_node_net_.isIP)(name) !== (0,external_node_net_.isIP)(host) || !(Number(bits) <= (family === 'ipv4' ? 32 : 128)))
            return false;
        const range = new external_node_net_.BlockList();
        range.addSubnet(name, Number(bits), family);
        return range.check(host, family);
    });
}

;// CONCATENATED MODULE: ./build/registry/follow.js

const MOST_REDIRECTS = 5;
const isRedirect = ({ status }) => [301, 302, 303, 307, 308].includes(status);
async function follow(start, loginFor, env) {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const hops = [];
    let isDowngraded = false;
    try {
        for (let url = start; url && hops.length <= MOST_REDIRECTS;) {
            isDowngraded ||= url.protocol === 'http:' && hops.some((hop) => hop.url.protocol === 'https:');
            const login = isDowngraded ? undefined : loginFor(url);
            const hop = { ...(await get(url, login?.authorization, env, signal)), url, login };
            hops.push(hop);
            url = isRedirect(hop) ? targetOf(hop) : undefined;
        }
        return { hops };
    }
    catch (error) {
        if (!(error instanceof Unreachable))
            throw error;
        return { hops, failure: error.message };
    }
}
function targetOf({ url, location }) {
    if (!location || !URL.canParse(location, url.href))
        return undefined;
    const target = withoutUser(new URL(location, url));
    return target.protocol === 'https:' || target.protocol === 'http:' ? target : undefined;
}
/** Node would send a URL's own user and password. */
function withoutUser(url) {
    return Object.assign(new URL(url), { username: '', password: '' });
}

;// CONCATENATED MODULE: ./build/registry/verdict.js

/** 203 is Azure's sign-in page. */
const isRefusal = (hop) => [203, 401, 403, 404].includes(hop?.status ?? 0);
const isSuccess = (hop) => !!hop && hop.status >= 200 && hop.status < 300 && !isRefusal(hop);
async function answerFor(given, loginFor, env) {
    const url = withoutUser(given);
    if (/\.git\/?$/.test(url.pathname)) {
        url.pathname = url.pathname.replace(/\/?$/, '/info/refs');
        url.search = '?service=git-upload-pack';
    }
    const anonymous = await follow(url, () => undefined, env);
    const signedIn = anonymous.hops.length > 0 ? await follow(url, loginFor, env) : anonymous;
    let shown = given.origin + given.pathname.slice(0, 300);
    for (const secret of loginFor(url)?.secrets ?? []) {
        if (secret.length > 3)
            shown = shown.replaceAll(secret, '***').replaceAll(encodeURIComponent(secret), '***');
    }
    const inClear = [{ url, login: true }, ...signedIn.hops].filter((hop) => hop.login && isInClear(hop.url));
    const warnings = inClear.map((hop) => `${hop.url.hostname} is asked over plain HTTP, so its credential can be read on the way. Use HTTPS.`);
    if (given.password) {
        warnings.push(`${shown}: the password in the URL is ignored, and the netrc's is tested. Remove it.`);
    }
    return { url: shown, warnings, ...conclusion(anonymous, signedIn) };
}
function isInClear({ protocol, hostname }) {
    return protocol === 'http:' && !/^(?:localhost\.?|127(?:\.\d+){3}|\[::1\])$/.test(hostname);
}
function conclusion(anonymous, signedIn) {
    const unproven = (why) => ({ outcome: 'unproven', message: why });
    const [without, last] = [anonymous.hops.at(-1), signedIn.hops.at(-1)];
    const sender = signedIn.hops.findLast((hop) => hop.login);
    if (sender && isRefusal(last) && (last.login ?? last.status === 203)) {
        return { outcome: 'refused', message: refusal(sender, last) };
    }
    // Where the request without the credential stopped, the one with it was served or sent on.
    const stop = signedIn.hops.find((hop) => hop.login && hop.url.href === without?.url.href);
    // What storage then says is no verdict on the credential, which it never gets.
    const isSentOn = isRefusal(without) && !!stop && isRedirect(stop) && (!last?.login || (last === stop && !!signedIn.failure));
    const wasSentAway = anonymous.hops.length > signedIn.hops.length && !anonymous.failure;
    const isServed = isSuccess(last) && (isRefusal(without) || (wasSentAway && !!last?.login));
    if (isServed || isSentOn) {
        return {
            outcome: 'accepted',
            message: `refused without the credential, and accepted with it (login ${sender?.login?.name ?? ''}).`,
        };
    }
    const failure = signedIn.failure ?? anonymous.failure;
    if (failure)
        return unproven(`the credential is not tested, because ${failure}.`);
    if (isSuccess(last) && isSuccess(without)) {
        return unproven('it is served without the credential too, so it proves nothing. Choose a URL that is private.');
    }
    const odd = [last, without].find((hop) => hop && !isSuccess(hop) && !isRefusal(hop) && !isRedirect(hop));
    if (odd)
        return unproven(`the credential is not tested, because the server answered HTTP ${odd.status}.`);
    return unproven('it redirects to a sign-in that cannot be completed from here, so the credential is not tested.');
}
function refusal({ url, login }, { status, needsSignOn }) {
    const answer = status === 203 ? 'HTTP 203, a sign-in page' : `HTTP ${status}`;
    const causes = 'the token has expired or is mistyped, it lacks the rights or scope, the login is not its own, the account is locked, or the URL does not exist';
    const signOn = needsSignOn ? ' GitHub says that the token must be authorised for single sign-on (SSO).' : '';
    return `${url.hostname} refused the credential for login ${login?.name ?? ''} (${answer}). Likely causes: ${causes}.${signOn}`;
}


/***/ })

};
;
import { execFileSync } from 'node:child_process';

const request =
  'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout - -subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1';

/** @type {Buffer | undefined} */
let keyAndCertificate;

/** The options for a secure server on loopback, whose certificate no browser trusts. */
export function selfSigned() {
  keyAndCertificate ??= execFileSync('openssl', request.split(' '), { stdio: 'pipe' });
  return { key: keyAndCertificate, cert: keyAndCertificate };
}

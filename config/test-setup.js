// Tests talk to servers of their own, so the machine's proxies and allowances must not apply.
for (const name of Object.keys(process.env))
  if (/^(?:(?:https?|all|no)_proxy|SPECDOM_ALLOW)$/i.test(name)) delete process.env[name];

serve-listening = Cobegin is listening on { $url }
serve-cannot-listen = Cannot listen on { $address }: { $reason }. Choose another address with --listen.
serve-no-frontend = This binary was built with COBEGIN_FRONTEND=skip, so it has no pages. Unset that variable and build again.

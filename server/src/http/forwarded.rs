//! Finds the client behind any proxies, so that handlers see it as though it had connected itself.

use axum::extract::{ConnectInfo, Request, State};
use axum::http::{HeaderMap, HeaderValue};
use std::net::{IpAddr, SocketAddr};
use std::sync::Arc;

const FOR: &str = "x-forwarded-for";
const PROTO: &str = "x-forwarded-proto";

pub async fn resolve(State(proxies): State<Arc<[IpAddr]>>, mut request: Request) -> Request {
    if let Some(&ConnectInfo(peer)) = request.extensions().get::<ConnectInfo<SocketAddr>>() {
        let client = client(peer.ip(), request.headers(), &proxies);
        request.extensions_mut().insert(ConnectInfo(SocketAddr::new(client, peer.port())));
    }
    let headers = request.headers_mut();
    headers.remove(FOR);
    if entries(headers, PROTO).any(|scheme| scheme.eq_ignore_ascii_case("https")) {
        headers.insert(PROTO, HeaderValue::from_static("https"));
    }
    request
}

/// Each proxy appends the address that it heard from. So the list is read from its end, for as long
/// as the speaker is on this machine or was named: the rest may be the client's own invention.
fn client(peer: IpAddr, headers: &HeaderMap, proxies: &[IpAddr]) -> IpAddr {
    let is_proxy = |it: IpAddr| it.is_loopback() || proxies.iter().any(|p| p.to_canonical() == it);
    let mut earlier = entries(headers, FOR).rev().map_while(address);
    let mut client = peer.to_canonical();
    while is_proxy(client)
        && let Some(next) = earlier.next()
    {
        client = next.to_canonical();
    }
    client
}

/// A list may be spread over several headers. An entry that is not text comes out empty.
fn entries<'a>(
    headers: &'a HeaderMap,
    name: &'static str,
) -> impl DoubleEndedIterator<Item = &'a str> {
    let lists = headers.get_all(name).into_iter();
    let entries = lists.flat_map(|list| list.as_bytes().split(|byte| *byte == b','));
    entries.map(|entry| str::from_utf8(entry).unwrap_or_default().trim())
}

fn address(entry: &str) -> Option<IpAddr> {
    let with_port = entry.parse().map(|it: SocketAddr| it.ip());
    with_port.or_else(|_| entry.trim_matches(['[', ']']).parse()).ok()
}

#[test]
fn the_client_is_the_last_address_that_is_not_a_proxy() {
    let proxies = ["10.0.0.1", "10.0.0.2"].map(|it| it.parse().unwrap());
    let cases: [(&str, &[&str], &str); 11] = [
        ("127.0.0.1", &[], "127.0.0.1"),
        ("127.0.0.1", &["192.0.2.7"], "192.0.2.7"),
        ("192.0.2.9", &["192.0.2.7"], "192.0.2.9"),
        ("::ffff:10.0.0.1", &["192.0.2.7, 10.0.0.2"], "192.0.2.7"),
        ("::1", &["192.0.2.7", "10.0.0.2:443,127.0.0.1"], "192.0.2.7"),
        ("10.0.0.1", &["198.51.100.1, 10.0.0.2, 192.0.2.7"], "192.0.2.7"),
        ("10.0.0.1", &["192.0.2.7:51234"], "192.0.2.7"),
        ("10.0.0.1", &["[2001:db8::7]:51234"], "2001:db8::7"),
        ("10.0.0.1", &["[2001:db8::7]"], "2001:db8::7"),
        ("10.0.0.1", &["192.0.2.7, unknown, 10.0.0.2"], "10.0.0.2"),
        ("10.0.0.1", &["адрес, 192.0.2.7"], "192.0.2.7"),
    ];
    for (peer, lists, expected) in cases {
        let mut headers = HeaderMap::new();
        for list in lists {
            headers.append(FOR, HeaderValue::from_bytes(list.as_bytes()).unwrap());
        }
        let found = client(peer.parse().unwrap(), &headers, &proxies);
        assert_eq!(found.to_string(), expected, "{peer} {lists:?}");
    }
}

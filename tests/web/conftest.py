import pytest

from serving import served


@pytest.fixture(scope="session")
def client():
    with served() as client:
        yield client


@pytest.fixture
def page(browser, client):
    """The first screen, in a Spanish browser. No test may leave a script error, or a request to elsewhere."""
    context = browser.new_context(base_url=str(client.base_url), locale="es-GT")
    context.set_default_timeout(60_000)
    page, noise = context.new_page(), []
    page.on("pageerror", lambda error: noise.append(error))
    page.on("console", lambda said: "Failed to load resource" in said.text or noise.append(said.text))
    page.on("request", lambda request: str(client.base_url) in request.url or noise.append(request.url))
    page.goto("/workbench")
    page.wait_for_selector("#start")
    yield page
    context.close()
    assert noise == []

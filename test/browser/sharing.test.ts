import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import decodeQR from "qr/decode.js";
import { VENUE_HOST } from "../../scripts/chromium.ts";
import { ADMIN_TOKEN } from "../support/app.ts";
import { browserTest, press, type Site, see } from "./browser.ts";

/** Reads the code as a camera would, from its picture. */
async function scan(page: Page, name: string) {
  const size = 320;
  const data = await page.getByRole("img", { name: `QR code: ${name}` }).evaluate((svg: SVGSVGElement, side) => {
    const pen = new OffscreenCanvas(side, side).getContext("2d") as OffscreenCanvasRenderingContext2D;
    pen.fillStyle = "white";
    pen.fillRect(0, 0, side, side);
    pen.scale(side / svg.viewBox.baseVal.width, side / svg.viewBox.baseVal.width);
    pen.fillStyle = "black";
    pen.fill(new Path2D(svg.querySelector("path")?.getAttribute("d") ?? ""));
    return [...pen.getImageData(0, 0, side, side).data];
  }, size);
  return decodeQR({ width: size, height: size, data: Uint8Array.from(data) });
}

/** The desk as the organiser opens it on the server's own laptop. */
async function openOnLaptop(site: Site, path: string) {
  const elsewhere = await site.open("/ui/teams");
  const page = await elsewhere.context().newPage();
  await page.goto(`${new URL(elsewhere.url()).origin.replace(VENUE_HOST, "127.0.0.1")}${path}#token=${ADMIN_TOKEN}`);
  await press(page, "Sign in");
  return page;
}

browserTest("spectators get a QR code of the address that reached the desk", async (site) => {
  const page = await site.openDesk("/ui/desk/share");
  await page.getByLabel("Opens on").selectOption("The bracket");
  const link = await scan(page, "Link for spectators");
  assert.equal(link, `${new URL(page.url()).origin}/ui/competitions/main/bracket`);
  await see(await site.open(link), "No draw yet");
});

browserTest("on the laptop, the desk says when nobody else can get in, and else offers its address", async (site) => {
  const page = await openOnLaptop(site, "/ui/desk/share");
  await see(page, "the server listens only on this computer");
  await see(page, "--host 0.0.0.0");
  assert.equal(await page.getByRole("img", { name: /QR code/ }).count(), 0);

  const addresses = ["http://192.0.2.1:5112", "http://192.0.2.2:5112"];
  await page.route("**/addresses", (route) => route.fulfill({ json: { local_only: false, addresses } }));
  await page.getByRole("link", { name: "Invite an official" }).click();
  await press(page, "New token");
  await page.getByLabel("Who it is for").fill("Table 1");
  await press(page, "Make token");
  await page.getByLabel("This computer's address").selectOption("192.0.2.2");
  const token = await page.getByLabel("Token", { exact: true }).inputValue();
  assert.equal(await scan(page, "Sign-in link"), `${addresses[1]}/ui/competitions/main/desk#token=${token}`);
});

browserTest("a link opened while signed in as somebody else is honoured, and leaves the address", async (site) => {
  const tokenOf = async (name: string) => (await site.ok("POST", "/tokens", { name, role: "scorer" })).token;
  const page = await site.openDesk(`/ui/desk#token=${await tokenOf("Ann")}`);
  await see(page, "Signing in with this link signs you out");
  assert.doesNotMatch(page.url(), /token/);
  await press(page, "Sign in");
  await see(page, "Signed in as Ann (scorer)");

  // Only the part after the # differs, so the browser loads nothing.
  const link = `/ui/desk#token=${await tokenOf("Ben")}`;
  await page.goto(link);
  await press(page, "Stay as Ann");
  await see(page, "Signed in as Ann (scorer)");
  await page.goto(link);
  await press(page, "Sign in");
  await see(page, "Signed in as Ben (scorer)");
  assert.doesNotMatch(page.url(), /token/);
  await page.goBack();
  assert.doesNotMatch(page.url(), /token/);
});

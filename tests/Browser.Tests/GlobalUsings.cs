global using Browser.Tests.Support;
global using Microsoft.Playwright;
global using static Microsoft.Playwright.Assertions;

[assembly: AssemblyFixture(typeof(Chromium))]

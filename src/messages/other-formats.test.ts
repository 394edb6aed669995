import { expect } from '@open-wc/testing';
import { bundleFrom } from './testing/json.js';

const PO = '# A note\r\nmsgid ""\r\nmsgstr ""\r\n"Language: de\\n"\r\n\r\nmsgid "a"\r\nmsgstr "b"';
const XML = '<?xml version="1.0"?>\n<!-- A note -->\n';

describe('a file in another format', () => {
  for (const [name, format, way] of [
    ['shop.po', 'gettext', 'i18next-conv'],
    ['{locale}/LC_MESSAGES/shop.mo', 'gettext', 'i18next-conv'],
    ['messages.{locale}.xlf', 'XLIFF', 'xliff2po'],
    ['values-{locale}/strings.xml', 'XML', 'android2po'],
    ['Shop.resx', '.NET', 'resx2po'],
    ['{locale}.lproj/Localizable.strings', 'Apple', 'plutil'],
    ['app_{locale}.arb', 'ARB', 'dialect="icu"'],
    ['{locale}.yml', 'YAML', 'js-yaml'],
    ['{locale}.json5', 'JSON5', 'npx json5'],
    ['{locale}/shop.ftl', 'Fluent', '.properties'],
    ['Texts.CSV', 'spreadsheet', '.properties'],
    ['{locale}.js', 'script', 'as JSON'],
  ]) {
    it(`is named, with the way to convert it, for the bundle ${name}`, async () => {
      const { errors } = await bundleFrom(name, {});
      expect(errors).to.have.length(1);
      expect(errors[0]).to.contain(name).and.contain(format).and.contain(way);
    });
  }

  for (const [name, file, content, format] of [
    ['shop', 'shop_en.po', PO, 'gettext'],
    ['{locale}', 'en.po', PO, 'gettext'],
    ['shop', 'shop.properties', PO, 'gettext'],
    ['shop', 'shop.json', `${XML}<xliff version="1.2"></xliff>`, 'XLIFF'],
    ['shop', 'shop.properties', `${XML}<properties></properties>`, 'XML'],
  ]) {
    it(`is known as ${format} by what ${file} holds`, async () => {
      const { bundle, errors } = await bundleFrom(name, { [file]: content });
      expect(errors[0]).to.contain(`${file} is in the ${format}`);
      expect(bundle.getAllKeys('')).to.eql([]);
    });
  }

  it('is read if it is JSON under the name of a .properties file', async () => {
    const { bundle, errors } = await bundleFrom('shop', { 'shop.properties': '{\n"a": "b"\n}' });
    expect([bundle.get('a'), ...errors]).to.eql(['b']);
  });

  it('is not seen in a name whose dots stand for folders, or in a message', async () => {
    const files = { 'help/xml.properties': '<b>a</b>=Write <resources> or <b>msgid</b>' };
    const { bundle, errors } = await bundleFrom('help.xml', files);
    expect([bundle.get('<b>a</b>'), ...errors]).to.eql(['Write <resources> or <b>msgid</b>']);
  });
});

/** The options that give a field or a class this name in XML. */
export const named = (name: string) => ({ byFormat: { xml: { name } } });
